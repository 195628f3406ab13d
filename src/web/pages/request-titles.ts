import { type RequestName, rolesThatRequest } from '../../app/portal/requests.js';
import { actionRow, buttonLink } from './parts.js';
import { formPath, type Html, type View } from './view.js';

const TITLES: Record<RequestName, [es: string, en: string]> = {
  declaration: ['Declarar el resultado', 'Declare the result'],
  'test-request': ['Solicitar una prueba', 'Request a test'],
  activations: ['Activar la DDV', 'Activate DDV'],
  'move-test': ['Trasladar la prueba', 'Move the test'],
  'cancel-test': ['Cancelar la prueba', 'Cancel the test'],
  'retarget-test': ['Cambiar la meta', 'Change the target'],
  baseline: ['Actualizar la LBC', 'Update the LBC'],
  'curve-updates': ['Actualizar la curva', 'Update the curve'],
};

export const requestTitle = ({ t }: View, name: RequestName): string => t(...TITLES[name]);

/** Buttons for those of some requests that the user may make. */
export const requestButtons = (view: View, key: string, names: RequestName[]): Html =>
  actionRow(
    ...names
      .filter((name) => view.user && rolesThatRequest(name).includes(view.user.role))
      .map((name) => buttonLink(formPath(name, key), requestTitle(view, name), 'second')),
  );
