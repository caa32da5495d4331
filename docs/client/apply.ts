import { SaveQuoteDocument, SubmitApplicationDocument, type TypedDocumentString } from './generated/graphql';

const { SEOLGYE_URL = 'http://127.0.0.1:3000', KEY } = process.env;

async function call<Data, Variables>(
  operation: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const response = await fetch(`${SEOLGYE_URL}/graphql`, {
    method: 'POST',
    headers: { authorization: `Bearer ${KEY}`, 'content-type': 'application/json' },
    body: JSON.stringify({ query: operation.toString(), variables }),
  });
  const { data, errors } = (await response.json()) as { data: Data; errors?: unknown };
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}

/** The keys come from the order number, so running this again applies for nothing twice. */
async function apply(order: string): Promise<void> {
  const policyholder = { name: '홍길동', birthDate: '1986-03-10' }; // fictional
  const { saveQuote } = await call(SaveQuoteDocument, {
    input: {
      terms: {
        product: 'bonus-savings',
        plan: 'monthly',
        birthDate: policyholder.birthDate,
        sex: 'MALE',
        termYears: 10,
        paymentYears: 5,
        basePremium: '300000',
      },
      policyholder,
      reference: order,
      idempotencyKey: `${order}/quote`,
    },
  });
  if (!saveQuote.savedQuote) throw new Error(JSON.stringify(saveQuote.violations));

  const { submitApplication } = await call(SubmitApplicationDocument, {
    input: { savedQuoteId: saveQuote.savedQuote.id, idempotencyKey: `${order}/application` },
  });
  if (!submitApplication.contract) throw new Error(JSON.stringify(submitApplication.violations));
  const { number, status, reference } = submitApplication.contract;
  console.log(number, status, reference);
}

void apply(process.argv[2] ?? 'order-1001');
