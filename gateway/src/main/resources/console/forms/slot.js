import { escaped, labelOf, resolve, within } from "./schema.js";

/**
 * What the fields of one form share.
 * @typedef {object} Form
 * @property {SchemaRoot | undefined} root the document that holds the schemas
 * @property {() => Note[]} notes
 * @property {() => void} changed its data has changed
 * @property {() => void} refresh only what is unfolded has changed
 * @property {Set<string>} opened the pointers of entries that are unfolded, and of empty fields that were asked for
 * @property {(name: string, schema: Schema) => boolean} [isUsual] which fields show while they are empty; without it, all
 * @property {() => void} [beforeRemoval]
 * @property {Api<"FuelDescription">[]} [fuels]
 */

/** A place in a form's data, with its schema. It need not hold anything yet. */
export class Slot {
  constructor(
    /** @type {Form} */ form,
    /** @type {Schema | undefined} */ schema,
    /** @type {{value: Entered, set(value: Entered): void}} */ parent,
    /** @type {string | number} */ key,
    /** @type {string} */ pointer,
  ) {
    this.form = form;
    this.schema = resolve(schema, form.root);
    this.parent = parent;
    this.key = key;
    this.pointer = pointer;
  }

  /** The slot of `holder[key]`. */
  static of(
    /** @type {Form} */ form,
    /** @type {Schema | undefined} */ schema,
    /** @type {Entered} */ holder,
    /** @type {string} */ key,
    pointer = `/${key}`,
  ) {
    return new Slot(form, schema, { value: holder, set() {} }, key, pointer);
  }

  get value() {
    return this.parent.value?.[this.key];
  }

  get label() {
    return labelOf(this.schema, String(this.key));
  }

  /** The id of its control on the page. */
  get id() {
    return idOf(this.pointer);
  }

  /** The notes on this place and on all that is in it. */
  get notes() {
    return this.form.notes().filter((note) => within(note.pointer, this.pointer));
  }

  /** @returns {Slot[]} */
  get items() {
    return Array.isArray(this.value) ? this.value.map((_, index) => this.at(index)) : [];
  }

  /** @returns {Slot[]} */
  get fields() {
    return Object.keys(this.schema.properties ?? {}).map((name) => this.at(name));
  }

  at(/** @type {string | number} */ key) {
    const schema = this.schema.items ?? this.schema.properties?.[key] ?? this.schema.additionalProperties;
    return new Slot(this.form, schema, this, key, `${this.pointer}/${escaped(String(key))}`);
  }

  set(/** @type {Entered} */ value) {
    const blank = value === undefined || (value === "" && typeof this.key === "string");
    if (blank && !this.parent.value) return;
    if (!this.parent.value || typeof this.parent.value !== "object")
      this.parent.set(typeof this.key === "number" ? [] : {});
    if (blank) delete this.parent.value[this.key];
    else this.parent.value[this.key] = value;
  }

  /** Sets it for the user. */
  enter(/** @type {Entered} */ value) {
    this.set(value);
    this.form.changed();
  }
}

export const idOf = (/** @type {string} */ pointer) => `field${pointer.replace(/[/\s]/g, "-")}`;
