import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import {
  Badge,
  Button,
  Card,
  Form,
  Grid,
  Callout,
  Row,
  type ShownViolation,
  Stack,
  SubmitButton,
  TextArea,
  TextField,
  useToast,
} from '@/ui';
import {
  type Acknowledgement,
  type ConfirmationWording,
  MAX_ACKNOWLEDGEMENTS,
  PLACEHOLDERS,
  STATEMENT_LABELS,
} from '@shared/confirmation';
import type { FormTemplateFragment } from '@shared/generated/graphql';

const REPLACE_TEMPLATE = graphql(`
  mutation ReplaceConfirmationTemplate($input: ReplaceConfirmationTemplateInput!) {
    replaceConfirmationTemplate(input: $input) {
      violations {
        message
        field
      }
      template {
        version
      }
    }
  }
`);

const PARTS = [
  ['before', '앞의 말'],
  ['phrase', '흐린 글자'],
  ['after', '뒤의 말'],
] as const;

interface Props {
  /** The version whose wording the editing starts from. */
  source: FormTemplateFragment;
  latestVersion: number;
}

export function TemplateEditor({ source, latestVersion }: Props): ReactNode {
  const replace = useMutation(REPLACE_TEMPLATE);
  const toast = useToast();
  const [wording, setWording] = useState<ConfirmationWording>(source.wording);
  const [note, setNote] = useState('');
  const [basedOnVersion, setBasedOnVersion] = useState(latestVersion);
  const { acknowledgements } = wording;
  const setSentences = (changed: Acknowledgement[]): void =>
    setWording({ ...wording, acknowledgements: changed });

  async function submit(): Promise<readonly ShownViolation[]> {
    const input = { wording, note, basedOnVersion };
    const { violations, template } = (await replace({ input })).replaceConfirmationTemplate;
    if (template) {
      toast(`제${template.version}판을 적용했습니다.`);
      setNote('');
      setBasedOnVersion(template.version);
    }
    return violations;
  }

  return (
    <Card
      title="문안"
      badge={<Badge tone="info">제{latestVersion}판 적용 중</Badge>}
      description={`${PLACEHOLDERS.policyholder}, ${PLACEHOLDERS.agent} 자리에는 이름이 들어갑니다. 비교표와 서명란은 바꿀 수 없습니다.`}
    >
      <Form onSubmit={submit} actions={<SubmitButton>새 판으로 적용</SubmitButton>}>
        <Grid min={380}>
          {STATEMENT_LABELS.map(([name, label]) => (
            <TextArea
              key={name}
              label={label}
              name={`wording.${name}`}
              required
              value={wording[name]}
              onChange={(text) => setWording({ ...wording, [name]: text })}
            />
          ))}
        </Grid>
        {acknowledgements.map((sentence, index) => (
          <Stack key={index} gap={2}>
            <Row justify="space-between">
              <h3>따라 쓸 문장 {index + 1}</h3>
              {acknowledgements.length > 1 && (
                <Button
                  size="small"
                  variant="quiet"
                  icon={Trash2}
                  onClick={() => setSentences(acknowledgements.toSpliced(index, 1))}
                >
                  문장 {index + 1} 빼기
                </Button>
              )}
            </Row>
            <Grid>
              {PARTS.map(([part, label]) => (
                <TextArea
                  key={part}
                  label={`문장 ${index + 1} ${label}`}
                  name={`wording.acknowledgements.${index}.${part}`}
                  required={part === 'phrase'}
                  value={sentence[part]}
                  onChange={(text) =>
                    setSentences(acknowledgements.with(index, { ...sentence, [part]: text }))
                  }
                />
              ))}
            </Grid>
          </Stack>
        ))}
        {acknowledgements.length < MAX_ACKNOWLEDGEMENTS && (
          <Row>
            <Button
              size="small"
              icon={Plus}
              onClick={() => setSentences([...acknowledgements, { before: '', phrase: '', after: '' }])}
            >
              따라 쓸 문장 추가
            </Button>
          </Row>
        )}
        {basedOnVersion < latestVersion && (
          <Callout
            tone="warning"
            action={
              <Button size="small" onClick={() => setBasedOnVersion(latestVersion)}>
                내 문안으로 계속
              </Button>
            }
          >
            고치는 동안 다른 관리자가 제{latestVersion}판을 적용했습니다. 아래 이력에서 그 문안을 불러올 수도
            있습니다.
          </Callout>
        )}
        <TextField label="변경 사유" name="note" required maxLength={100} value={note} onChange={setNote} />
      </Form>
    </Card>
  );
}
