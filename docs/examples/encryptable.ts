// Attributes whose values are kept only as AES-GCM ciphertext.
import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { Concern, mix } from "ts-concerns";

const KEY = randomBytes(32); // A real application loads its key from a secret store.

// The attribute's name is authenticated too, so a ciphertext cannot be moved to another attribute.
function seal(name: string, text: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv("aes-256-gcm", KEY, nonce).setAAD(Buffer.from(name));
  const body = Buffer.concat([cipher.update(text), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString("base64");
}

function open(name: string, sealed: string): string {
  const bytes = Buffer.from(sealed, "base64");
  const decipher = createDecipheriv("aes-256-gcm", KEY, bytes.subarray(0, 12), { authTagLength: 16 });
  decipher.setAAD(Buffer.from(name)).setAuthTag(bytes.subarray(12, 28));
  return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString();
}

// The field is in a concern of its own, so that every use of the factory shares it.
const Ciphertexts = Concern("Ciphertexts").fields({ ciphertexts: (): Partial<Record<string, string>> => ({}) });

// Do not declare these attributes again in the class. A class field would hide the accessor, and hold plain text.
export const Encrypted = Concern.factory(<Name extends string>(...names: Name[]) =>
  Concern("Encrypted")
    .dependsOn(Ciphertexts)
    .accessors<Record<Name, string | undefined>>(names, (name) => ({
      get() {
        const sealed = this.ciphertexts[name];
        return sealed && open(name, sealed);
      },
      set(text) {
        // A new object, since a shallow copy of the record shares the old one.
        this.ciphertexts = { ...this.ciphertexts, [name]: text === undefined ? undefined : seal(name, text) };
      },
    })),
);

class Patient extends mix(Encrypted("diagnosis")) {}
class Inpatient extends mix(Patient, Encrypted("ward")) {}

const patient = new Inpatient();
patient.diagnosis = "hay fever";
patient.ward = "east wing";
console.log(patient.diagnosis, "/", patient.ward); // => hay fever / east wing
console.log(Object.keys(patient.ciphertexts), /hay fever|east wing/.test(JSON.stringify(patient))); // => [ 'diagnosis', 'ward' ] false
