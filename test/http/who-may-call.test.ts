import { FEATURES } from '../../server/features';
import { buildApiSchema } from '../../server/http/schema';
import { useServer } from '../support';

const server = useServer();
const schema = buildApiSchema(FEATURES);
const roots = { ...schema.getQueryType().getFields(), ...schema.getMutationType().getFields() };

test("every root field's description says who may call it", () => {
  const callersOf = (name: string) => /\nWho may call it: (.+)\.$/.exec(roots[name].description)?.[1];
  expect(Object.keys(roots).filter((name) => !callersOf(name))).toEqual([]);
  expect(['signIn', 'viewer', 'auditEntries', 'contracts', 'postTransaction'].map(callersOf)).toEqual([
    'anyone, without credentials',
    'agents, admins, partners with any scope',
    'admins',
    'agents, admins, partners with the APPLY or SERVICE scope',
    'admins, partners with the SERVICE scope',
  ]);
});

test.each([
  ['partner', 'savedQuotes', 'APPLY 권한', ['APPLY']],
  ['partner', 'contracts', 'APPLY 또는 SERVICE 권한', ['APPLY', 'SERVICE']],
  ['partner', 'customers', '설계사와 관리자만', []],
  ['agent', 'auditEntries', '관리자만', undefined],
])('a %s who is refused %s is told why', async (caller, field, cause, requiredScopes) => {
  const { errors } = await server[caller].request(`{ ${field} { totalCount } }`);
  expect(errors[0].message).toContain(cause);
  expect(errors[0].extensions).toEqual({ code: 'FORBIDDEN', requiredScopes });
});

test('a refused download names the scope too', async () => {
  const response = await server.partner.fetch('/documents/quotes/any.pdf');
  expect((await response.json()).errors[0].extensions).toEqual({
    code: 'FORBIDDEN',
    requiredScopes: ['APPLY'],
  });
});
