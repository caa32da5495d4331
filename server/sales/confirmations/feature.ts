import type { Feature } from '../../platform';
import { ConfirmationTemplate, SignedForm } from './entities';
import { ConfirmationFormResolver, QuoteConfirmationResolver, SigningResolver } from './graphql/resolver';
import { ConfirmationTemplateResolver } from './graphql/template-resolver';
import { confirmationRoute } from './routes';
import { seedTemplate } from './templates';

export default {
  entities: [ConfirmationTemplate, SignedForm],
  resolvers: [
    QuoteConfirmationResolver,
    ConfirmationFormResolver,
    SigningResolver,
    ConfirmationTemplateResolver,
  ],
  routes: [confirmationRoute],
  prepare: seedTemplate,
} satisfies Feature;
