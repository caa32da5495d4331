import { type ConfirmationWording, mapStatements } from '../../../shared/confirmation';
import {
  checkText,
  cleanText,
  type Context,
  lockName,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  refuseIfAny,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { ConfirmationTemplate } from './entities';
import { STARTING_WORDING } from './starting-wording';
import { checkWording } from './wording-check';

export interface TemplateReplacement {
  wording: ConfirmationWording;
  note: string;
  basedOnVersion?: number;
}

export async function seedTemplate(ctx: Context): Promise<void> {
  if (await findTemplate(ctx, 1)) return;
  const first = { version: 1, wording: STARTING_WORDING, note: '기본 문안', ...authorship(ctx) };
  await ctx.transaction((tx) =>
    tx.db.createQueryBuilder().insert().into(ConfirmationTemplate).values(first).orIgnore().execute(),
  );
}

export function currentTemplate(ctx: Context): Promise<ConfirmationTemplate> {
  return ctx.memo(currentTemplate, () =>
    ctx.db
      .createQueryBuilder(ConfirmationTemplate, 'template')
      .orderBy('template.version', 'DESC')
      .limit(1)
      .getOneOrFail(),
  );
}

export function findTemplate(ctx: Context, version: number): Promise<ConfirmationTemplate | null> {
  return ctx.memo(`confirmation template ${version}`, () =>
    ctx.db.findOneBy(ConfirmationTemplate, { version }),
  );
}

export function listTemplates(ctx: Context, page: PageRequest): Promise<Page<ConfirmationTemplate>> {
  return paginate(ctx.db.createQueryBuilder(ConfirmationTemplate, 'template'), page, { by: ['version'] });
}

/** Adds the next version. Signed forms keep the version that they were signed on. */
export async function replaceTemplate(
  ctx: Context,
  input: TemplateReplacement,
): Promise<ConfirmationTemplate> {
  const wording = mapStatements(input.wording, cleanText);
  refuseIfAny([...checkWording(wording), ...checkText(input.note, { field: 'note', label: '변경 사유' })]);
  return ctx.transaction(async (tx) => {
    await lockName(tx, 'confirmation template');
    const { version: latest } = await currentTemplate(tx);
    if ((input.basedOnVersion ?? latest) !== latest) {
      refuse(
        'CONFLICT',
        `그사이 서식이 제${latest}판으로 바뀌었습니다. 바뀐 문안을 확인한 뒤 다시 저장해 주세요.`,
      );
    }
    const template = { version: latest + 1, wording, note: cleanText(input.note), ...authorship(tx) };
    await tx.db.insert(ConfirmationTemplate, template);
    await audit(tx, {
      action: 'confirmationTemplate.replace',
      subjectId: String(template.version),
      summary: `확인서 서식 제${template.version}판 등록: ${template.note}`,
    });
    return template;
  });
}

function authorship(ctx: Context): Pick<ConfirmationTemplate, 'createdById' | 'createdAt'> {
  return { createdById: ctx.caller.id, createdAt: ctx.now() };
}
