import { isIP } from 'node:net';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { folderWith } from './files.js';

export async function selfSigned(name: string) {
  const pems = await generate([{ name: 'commonName', value: name }], {
    algorithm: 'sha256',
    extensions: [
      { name: 'subjectAltName', altNames: [isIP(name) ? { type: 7, ip: name } : { type: 2, value: name }] },
      { name: 'basicConstraints', cA: false },
    ],
  });
  const folder = folderWith({ 'key.pem': pems.private, 'cert.pem': pems.cert });
  return { key: join(folder, 'key.pem'), cert: join(folder, 'cert.pem') };
}
