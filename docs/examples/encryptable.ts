// Accessors built from a list that the host declares. Values are kept only as AES-GCM ciphertext.
import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { Concern, include, type InstanceOf } from "ts-concerns";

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

const Ciphertexts = Concern("Ciphertexts").fields({ ciphertexts: (): Record<string, string> => ({}) });

const Encrypted = Concern.factory((names: readonly string[]) =>
  Concern("Encrypted")
    .dependsOn(Ciphertexts)
    .accessors<Record<string, string | undefined>>(names, (name) => ({
      get() {
        const sealed = this.ciphertexts[name];
        return sealed && open(name, sealed);
      },
      set(text) {
        if (text === undefined) delete this.ciphertexts[name];
        else this.ciphertexts[name] = seal(name, text);
      },
    })),
);

const Encryptable = Concern("Encryptable")
  .dependsOn(Ciphertexts)
  .requires<{}, { encrypted: readonly string[] }>()
  .included((host) => include(host, Encrypted(host.encrypted)));

interface Patient extends InstanceOf<typeof Encryptable> {}
class Patient {
  static encrypted = ["diagnosis"];
  static {
    include(this, Encryptable);
  }
  declare diagnosis?: string;
}

const patient = new Patient();
patient.diagnosis = "hay fever";
console.log(patient.diagnosis); // => hay fever
console.log(Object.keys(patient.ciphertexts), JSON.stringify(patient).includes("fever")); // => [ 'diagnosis' ] false
