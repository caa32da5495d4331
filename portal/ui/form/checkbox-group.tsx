'use client';

import type { ReactNode } from 'react';
import { Grid } from '../layout/stack';
import { Checkbox, type Option } from './choice-fields';
import { Field, type FieldProps } from './field';

interface CheckboxGroupProps<Value> extends Pick<FieldProps, 'label' | 'name' | 'hint'> {
  options: readonly Option<Value>[];
  value: readonly Value[];
  onChange: (value: Value[]) => void;
}

export function CheckboxGroup<Value extends string>({
  options,
  value,
  onChange,
  ...field
}: CheckboxGroupProps<Value>): ReactNode {
  return (
    <Field {...field} group>
      {() => (
        <Grid gap={2} min={180}>
          {options.map(({ value: choice, label, disabled }) => (
            <Checkbox
              key={choice}
              label={label}
              disabled={disabled}
              checked={value.includes(choice)}
              onChange={(checked) =>
                onChange(checked ? [...value, choice] : value.filter((other) => other !== choice))
              }
            />
          ))}
        </Grid>
      )}
    </Field>
  );
}
