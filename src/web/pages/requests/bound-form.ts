import { contractStateFor } from '../../../app/portal/contracts.js';
import { frontierToChange } from '../../../app/portal/frontiers.js';
import { type RequestName, USER_REQUESTS } from '../../../app/portal/requests.js';
import type { Fields } from '../../../core/values/schemas.js';
import type { PageCall } from '../page-route.js';
import { contractPath, frontierPath } from '../view.js';
import { CONTRACT_FORMS } from './contract-forms.js';
import { FRONTIER_FORMS } from './frontier-forms.js';
import type { RequestForm } from './request-form.js';

/** A request's form, with its contract or frontier loaded. Throws if that is not the user's. */
export async function formFor({ portal, view, user }: PageCall, name: RequestName, key: string) {
  const bound = <Subject>(form: RequestForm<Subject>, subject: Subject, about: string, back: string) => ({
    about: `${about} ${key}`,
    back,
    hasFiles: form.hasFiles,
    inputs: (typed: (field: string) => string) => form.inputs(view, subject, typed),
    read: async (call: PageCall) => form.read(call),
    summary: (fields: Fields) => form.summary(view, subject, fields),
  });
  if (name !== 'baseline' && name !== 'curve-updates')
    return bound(
      CONTRACT_FORMS[name],
      await contractStateFor(portal.session, user(), key),
      view.t('Contrato DDV', 'DDV contract'),
      contractPath(key),
    );
  const frontier = await frontierToChange(
    portal.session,
    user(),
    { kind: USER_REQUESTS[name].kind, key },
    await portal.today(),
  );
  return bound(FRONTIER_FORMS[name], frontier, view.t('Frontera', 'Frontier'), frontierPath(key));
}

export type BoundForm = Awaited<ReturnType<typeof formFor>>;
