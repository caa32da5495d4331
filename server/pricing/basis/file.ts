import type { LocalDate } from '../../../shared/dates';
import { dec } from '../../../shared/money';
import type { Basis } from '../../engine/model/basis';
import { Refusal, refuse } from '../../platform';
import { TableError } from '../../platform/tables';
import { decodeText } from '../../platform/tables/decode';
import { checkBasis } from './check';
import { type Sample, sampleFigures, samplesOn } from './samples';

const MOST_BYTES = 512 * 1024;

export function basisFile(basis: Basis): string {
  return `${JSON.stringify(basis, null, 2)}\n`;
}

/** Refuses a file that is no basis, or on which some plan cannot be priced. */
export function readBasisFile(file: Buffer, today: LocalDate): Basis {
  const { violations, basis } = checkBasis(parseJson(file));
  if (!basis) throw new Refusal(violations);
  const unpriced = samplesOn(today).find((sample) => !canPrice(sample, basis));
  if (unpriced) {
    refuse(
      'IMPORT_INVALID',
      `이 기초율로는 ${unpriced.name}(${unpriced.description})의 보험료와 환급금을 계산할 수 없습니다.`,
    );
  }
  return basis;
}

function parseJson(file: Buffer): unknown {
  if (file.length > MOST_BYTES) refuse('IMPORT_INVALID', '기초율 파일은 512KB 이하여야 합니다.');
  let text = '';
  try {
    text = decodeText(file);
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof TableError)) throw error;
    const position = /position (\d+)/.exec(error.message)?.[1];
    const line = position === undefined ? '' : `${text.slice(0, Number(position)).split('\n').length}행: `;
    refuse('IMPORT_INVALID', `${line}JSON으로 읽을 수 없습니다. 내보낸 기초율 파일을 고쳐서 올려 주세요.`);
  }
}

function canPrice(sample: Sample, basis: Basis): boolean {
  const [premium, ...values] = sampleFigures(sample, { basis, rates: {} }).map(({ amount }) => dec(amount));
  return (
    premium !== undefined &&
    premium.isFinite() &&
    premium.gt(0) &&
    values.every((value) => value.isFinite() && value.gte(0))
  );
}
