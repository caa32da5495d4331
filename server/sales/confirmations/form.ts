import { LRUCache } from 'lru-cache';
import { isMinor } from '../../../shared/age';
import { referenceComparison } from '../../engine';
import type { SurrenderComparison } from '../../engine/model/quote';
import { type Context, perApp } from '../../platform';
import { basisByVersion } from '../../pricing/basis/service';
import { requirePlan } from '../../pricing/catalog/service';
import { EXTENSIONS } from '../documents/media-types';
import type { SavedQuote } from '../quotes/entities';
import { quotedParties } from '../quotes/pdf/quoted-parties';
import type { ConfirmationTemplate, SignedForm } from './entities';
import type { PrintedSigning } from './pdf/inputs';
import { renderConfirmationPdf } from './pdf/render';
import { findSignedForm } from './signed-forms';
import { currentTemplate, findTemplate } from './templates';

/** A contract dated in the past was made by the minor that the policyholder then was. */
export function needsGuardians(ctx: Context, { policyholderBirthDate, terms }: SavedQuote): boolean {
  return isMinor(policyholderBirthDate, ctx.today) || isMinor(policyholderBirthDate, terms.contractDate);
}

export function documentPathOf(saved: SavedQuote, signed: SignedForm | null): string {
  return `/documents/confirmations/${saved.id}.${EXTENSIONS[signed?.mediaType ?? 'application/pdf']}`;
}

/** The version that was signed, or until then the one in force. */
export async function templateOf(ctx: Context, saved: SavedQuote): Promise<ConfirmationTemplate> {
  const signed = await findSignedForm(ctx, saved.id);
  return (signed && (await findTemplate(ctx, signed.templateVersion))) ?? currentTemplate(ctx);
}

const referenceCache = perApp(() => new LRUCache<string, SurrenderComparison>({ max: 100 }));

/** The form's fixed case, on the plan being sold and the basis that the quote was saved with. */
export async function referenceOf(ctx: Context, saved: SavedQuote): Promise<SurrenderComparison> {
  const { productCode, planCode, basisVersion, terms } = saved;
  const basis = await basisByVersion(ctx, basisVersion);
  const key = [productCode, planCode, basisVersion, terms.contractDate].join();
  const comparison =
    referenceCache(ctx).get(key) ??
    referenceComparison(requirePlan(productCode, planCode).product, planCode, basis, terms.contractDate);
  referenceCache(ctx).set(key, comparison);
  return comparison;
}

/** Without `signing`, the blank form for paper. */
export async function renderForm(
  ctx: Context,
  saved: SavedQuote,
  template: ConfirmationTemplate,
  signing?: PrintedSigning,
): Promise<Buffer> {
  return renderConfirmationPdf(
    {
      ...(await quotedParties(ctx, saved)),
      quoteNumber: saved.number,
      templateVersion: template.version,
      wording: template.wording,
      reference: await referenceOf(ctx, saved),
      needsGuardians: needsGuardians(ctx, saved),
      signing,
    },
    { signal: ctx.pace.signal, isUrgent: signing !== undefined },
  );
}
