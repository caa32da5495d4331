import { Printer, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { readAsBase64 } from '@/lib/files';
import { useMutation } from '@/lib/graphql';
import {
  Checkbox,
  FileField,
  Form,
  Grid,
  LinkButton,
  SelectField,
  type ShownViolation,
  SubmitButton,
  TextField,
} from '@/ui';
import { guardiansOf, type SignerKey, type SigningProps } from './draft';
import { UPLOAD_SIGNED_CONFIRMATION } from './operations';
import styles from './signing.module.css';
import { SoleGuardianFields } from './sole-guardian-fields';

export function PaperSigning({ saved, form, editor }: SigningProps): ReactNode {
  const { draft, edit, editSigner } = editor;
  const upload = useMutation(UPLOAD_SIGNED_CONFIRMATION);
  const [scan, setScan] = useState<File>();
  const guardians = guardiansOf(draft, form);
  const latest = form.template.version;
  const templateVersion = draft.printedVersion ?? draft.templateVersion;

  async function submit(): Promise<readonly ShownViolation[]> {
    if (!scan) return [];
    const input = {
      savedQuoteId: saved.id,
      scan: { name: scan.name, content: await readAsBase64(scan) },
      templateVersion,
      agentName: draft.agent.name,
      guardianNames: guardians.map(({ key }) => draft[key].name),
      soleGuardianReason: draft.soleGuardianReason,
    };
    return (await upload({ input })).uploadSignedConfirmation.violations;
  }

  const nameField = (key: SignerKey, role: string, field: string): ReactNode => (
    <TextField
      key={key}
      label={`서명한 ${role} 이름`}
      name={field}
      required
      maxLength={100}
      value={draft[key].name}
      onChange={(name) => editSigner(key, { name })}
    />
  );

  return (
    <Form
      label="종이로 서명"
      onSubmit={submit}
      actions={<SubmitButton icon={Upload}>서명본 등록</SubmitButton>}
    >
      <section className={styles.step}>
        <h3>1. 확인서를 인쇄해 서명을 받습니다</h3>
        <p>흐린 글자를 자필로 따라 쓰고, 날짜와 이름을 적은 뒤 서명합니다.</p>
        <div>
          <LinkButton
            file
            href={form.documentUrl}
            icon={Printer}
            onClick={() => edit({ printedVersion: latest })}
          >
            빈 확인서 인쇄
          </LinkButton>
        </div>
      </section>
      <section className={styles.party}>
        <h3>2. 서명본을 올립니다</h3>
        <FileField
          label="서명본 스캔 또는 사진"
          name="scan"
          required
          hint="PDF, PNG, JPEG 파일 하나, 8MB 이하. 등록한 뒤에는 바꿀 수 없습니다."
          accept="application/pdf,image/png,image/jpeg"
          maxMegabytes={8}
          value={scan}
          onChange={setScan}
        />
        {form.needsGuardians && <SoleGuardianFields {...editor} />}
        <Grid min={180}>
          {nameField('agent', '보험설계사', 'agentName')}
          {guardians.map(({ key, role }, index) => nameField(key, role, `guardianNames.${index}`))}
          {latest > 1 && (
            <SelectField
              label="서식 판 번호"
              name="templateVersion"
              hint="확인서 맨 아래에 인쇄되어 있습니다."
              options={Array.from({ length: latest }, (_, age) => ({
                value: latest - age,
                label: `제${latest - age}판`,
              }))}
              value={templateVersion}
              onChange={(printedVersion) => edit({ printedVersion })}
            />
          )}
        </Grid>
        <Checkbox
          label="올리는 파일에 자필 문구와 모든 서명이 있음을 확인했습니다"
          required
          checked={draft.isScanAttested}
          onChange={(isScanAttested) => edit({ isScanAttested })}
        />
      </section>
    </Form>
  );
}
