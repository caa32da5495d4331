import type { Feature } from '../common';
import { confirmationRoute } from './document-route';
import { ConfirmationTemplate, SignedForm } from './entities';
import { ConfirmationFormResolver, QuoteConfirmationResolver, SigningResolver } from './resolver';
import { ConfirmationTemplateResolver } from './template-resolver';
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
