import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card, LinkButton, Muted } from '@/ui';
import styles from '../contracts.module.css';
import type { ContractDetails } from './contract-query';

export function DocumentsCard({ contract }: { contract: ContractDetails }): ReactNode {
  const { savedQuote: saved } = contract;
  const form = saved.confirmationForm;
  const documents = [
    { name: '보험증권', url: contract.documentUrl, note: `${contract.issuedOn} 발행` },
    { name: '계약자확인서', url: form?.documentUrl, note: `서명본 · SHA-256 ${form?.sha256?.slice(0, 12)}…` },
    { name: '가입설계서', url: saved.documentUrl, note: saved.number },
  ];
  return (
    <Card title="서류">
      <ul className={styles.documents}>
        {documents.map(
          ({ name, url, note }) =>
            url && (
              <li key={name}>
                <div>
                  <strong>{name}</strong>
                  <Muted>{note}</Muted>
                </div>
                <LinkButton href={url} file size="small" icon={FileText} aria-label={`${name} 열기`}>
                  열기
                </LinkButton>
              </li>
            ),
        )}
      </ul>
    </Card>
  );
}
