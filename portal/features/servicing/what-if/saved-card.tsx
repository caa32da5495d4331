import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import {
  ActionButton,
  Button,
  Card,
  Form,
  Row,
  type ShownViolation,
  Stack,
  SubmitButton,
  TextField,
  useToast,
} from '@/ui';
import type { KeptWhatIfFragment } from '@shared/generated/graphql';
import { fromSaved, toVariables, type Trial } from './trial';

graphql(`
  fragment KeptWhatIf on SavedWhatIf {
    id
    name
    scenario {
      declaredRate
      indexRate
      rateChanges {
        from
        declaredRate
      }
    }
    transactions {
      date
      action {
        ...ActionDetails
      }
    }
  }
`);

const SaveWhatIf = graphql(`
  mutation SaveWhatIf($input: SaveWhatIfInput!) {
    saveWhatIf(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

const DeleteWhatIf = graphql(`
  mutation DeleteWhatIf($id: ID!) {
    deleteWhatIf(id: $id) {
      violations {
        message
      }
    }
  }
`);

interface SavedCardProps {
  savedQuoteId: string;
  kept: KeptWhatIfFragment[];
  trial: Trial;
  onOpen: (trial: Trial) => void;
}

export function SavedCard({ savedQuoteId, kept, trial, onOpen }: SavedCardProps): ReactNode {
  const toast = useToast();
  const save = useMutation(SaveWhatIf);
  const remove = useMutation(DeleteWhatIf);
  const [name, setName] = useState('');

  async function submit(): Promise<readonly ShownViolation[]> {
    const { violations } = (await save({ input: { savedQuoteId, name, ...toVariables(trial) } })).saveWhatIf;
    if (violations.length === 0) toast('설계에 저장했습니다.');
    return violations;
  }

  function open(whatIf: KeptWhatIfFragment): void {
    setName(whatIf.name);
    onOpen(fromSaved(whatIf));
  }

  const replaces = kept.some((whatIf) => whatIf.name === name.trim());
  return (
    <Card title="설계에 저장">
      {kept.length > 0 && (
        <Stack gap={1}>
          {kept.map((whatIf) => (
            <Row key={whatIf.id} justify="space-between">
              <span>{whatIf.name}</span>
              <Row gap={1}>
                <Button size="small" aria-label={`${whatIf.name} 열기`} onClick={() => open(whatIf)}>
                  열기
                </Button>
                <ActionButton
                  size="small"
                  variant="quiet"
                  icon={Trash2}
                  aria-label={`${whatIf.name} 삭제`}
                  onAction={() => remove({ id: whatIf.id })}
                />
              </Row>
            </Row>
          ))}
        </Stack>
      )}
      <Form onSubmit={submit} actions={<SubmitButton>{replaces ? '덮어쓰기' : '저장'}</SubmitButton>}>
        <TextField
          label="가정의 이름"
          name="name"
          required
          maxLength={50}
          placeholder="예: 5년 뒤 학자금 인출"
          value={name}
          onChange={setName}
        />
      </Form>
    </Card>
  );
}
