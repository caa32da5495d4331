import type { ReactNode } from 'react';
import { Checkbox, Callout, TextField } from '@/ui';
import type { DraftEditor } from './draft';

export function SoleGuardianFields({ draft, edit }: DraftEditor): ReactNode {
  return (
    <>
      <Callout>계약자가 만 19세 미만이므로 친권자 두 분이 함께 서명합니다.</Callout>
      <Checkbox
        label="친권자 한 분만 서명합니다"
        checked={draft.hasSoleGuardian}
        onChange={(hasSoleGuardian) => edit({ hasSoleGuardian })}
      />
      {draft.hasSoleGuardian && (
        <TextField
          label="한 분만 서명하는 사유"
          name="soleGuardianReason"
          placeholder="예: 단독 친권"
          required
          maxLength={100}
          value={draft.soleGuardianReason}
          onChange={(soleGuardianReason) => edit({ soleGuardianReason })}
        />
      )}
    </>
  );
}
