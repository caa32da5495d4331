import { Columns3 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { MOST_COMPARED, useCompareTerms } from '@/features/sales/compare/selection';
import { type PartiesDraft, useStartQuote } from '@/features/sales/quotes/editor/quote-draft';
import { draftOf } from '@/features/sales/quotes/terms/terms-draft';
import { shortName } from '@/features/sales/quotes/wording';
import { Button, Card, Clause, type Column, DataTable, Muted, Callout, Row, Stack } from '@/ui';
import styles from './finder.module.css';
import { MatchCard } from './match-card';
import { isOpen, keyOf, type Match } from './matches';

const REASONS: Column<Match>[] = [
  {
    header: '상품',
    wrap: true,
    cell: ({ product, plan }) => (
      <>
        {shortName(product.name)}
        <br />
        <Muted>{plan.name}</Muted>
      </>
    ),
  },
  {
    header: '이유',
    wrap: true,
    cell: ({ violations }) =>
      violations.map(({ message, clause }) => (
        <p key={message}>
          {message} <Clause clause={clause} />
        </p>
      )),
  },
];

export function FinderResults({ matches, parties }: { matches: Match[]; parties: PartiesDraft }): ReactNode {
  const startQuote = useStartQuote();
  const compare = useCompareTerms();
  const [chosen, setChosen] = useState<string[]>([]);
  const open = matches.filter(isOpen);
  const closed = matches.filter((match) => !isOpen(match));
  const compared = open.filter((match) => chosen.includes(keyOf(match)));

  function choose(match: Match, isCompared: boolean): void {
    const others = compared.filter((other) => other !== match).map(keyOf);
    setChosen(isCompared ? [...others, keyOf(match)] : others);
  }

  return (
    <Stack>
      {open.length === 0 ? (
        <Callout tone="warning" title="이 나이와 예산으로 가입할 수 있는 상품이 없습니다">
          아래에서 상품마다 이유를 확인해 보세요.
        </Callout>
      ) : (
        <>
          <Row justify="space-between">
            <p role="status">
              <strong>가입할 수 있는 상품 {open.length}개</strong>{' '}
              <Muted>예산을 모두 쓰고 현재 이율이 이어진다고 보았습니다.</Muted>
            </p>
            <Button
              variant="primary"
              icon={Columns3}
              disabled={compared.length < 2}
              onClick={() => compare(compared.map(({ quote }) => quote.terms))}
            >
              담은 상품 비교 ({compared.length}/{MOST_COMPARED})
            </Button>
          </Row>
          <div className={styles.matches}>
            {open.map((match) => (
              <MatchCard
                key={keyOf(match)}
                match={match}
                isCompared={compared.includes(match)}
                canCompare={compared.length < MOST_COMPARED}
                onCompare={(isCompared) => choose(match, isCompared)}
                onQuote={() => startQuote({ parties, terms: draftOf(match.quote.terms) })}
              />
            ))}
          </div>
        </>
      )}
      {closed.length > 0 && (
        <Card title="가입할 수 없는 상품">
          <DataTable
            caption="가입할 수 없는 상품과 이유"
            phone="cards"
            columns={REASONS}
            rows={closed}
            rowKey={keyOf}
          />
        </Card>
      )}
    </Stack>
  );
}
