import 'graphiql/style.css';
import { GraphiQL } from 'graphiql';
import { type ComponentProps, type ReactNode, useCallback, useState } from 'react';
import { send } from './send';

type Props = ComponentProps<typeof GraphiQL>;

const FIRST_QUERY = `# Ctrl+Enter: 실행, Ctrl+Space: 자동 완성
# 스키마 설명은 왼쪽 위의 책 아이콘에 있습니다.
# 필요한 권한도 필드마다 적혀 있습니다.
query FirstQuote {
  quote(
    terms: {
      product: "bonus-savings"
      plan: "monthly"
      birthDate: "1990-05-01"
      sex: FEMALE
      termYears: 10
      paymentYears: 5
      basePremium: "300000"
    }
  ) {
    violations { code message clause }
    quote {
      premiumPayable
      illustrations {
        label
        rows(months: [120]) { surrenderValue refundRatio }
      }
    }
  }
}
`;

/** GraphiQL would keep queries and replies in localStorage, and they may name customers. */
function memoryStorage(): Props['storage'] {
  const items = new Map<string, string>();
  return {
    getItem: (name) => items.get(name) ?? null,
    setItem: (name, value) => void items.set(name, value),
    removeItem: (name) => void items.delete(name),
    clear: () => items.clear(),
    get length() {
      return items.size;
    },
  };
}

export default function Editor({ apiKey }: { apiKey: string }): ReactNode {
  const [storage] = useState(memoryStorage);
  const fetcher = useCallback<Props['fetcher']>((request) => send(request, apiKey), [apiKey]);
  return (
    <GraphiQL
      fetcher={fetcher}
      storage={storage}
      defaultQuery={FIRST_QUERY}
      forcedTheme="light"
      isHeadersEditorEnabled={false}
    />
  );
}
