import type { Instant } from '../../core/values/calendar/bogota.js';
import { present } from '../../core/values/collections.js';
import { pathOfRequest, type PortalRequest, type RequestForm, requestTitle } from '../requests/request.js';
import { actionRow, buttonLink } from './parts.js';
import { type Html, linkTo, type View } from './view.js';

/** A button for each of some requests that the user may make, and that something could come of. */
export function requestButtons<Subject>(
  view: View,
  requests: (PortalRequest & RequestForm<Subject>)[],
  key: string,
  { subject, now, query }: { subject?: Subject; now?: Instant; query?: { test: number } } = {},
): Html {
  const user = present(view.user);
  const isOpen = (request: RequestForm<Subject>) => !subject || (request.isOpen?.(subject, present(now), user) ?? true);
  return actionRow(
    ...requests
      .filter((request) => request.roles.includes(user.role) && isOpen(request))
      .map((request) => buttonLink(linkTo(pathOfRequest(request, key), query), requestTitle(view, request), 'second')),
  );
}
