// What forms are made from, and what is entered in them.

/** A node of a JSON Schema: the keywords that the console reads. */
interface Schema {
  $ref?: string;
  allOf?: Schema[];
  type?: string;
  format?: string;
  /** Text in a method's schema, whose numbers are read exactly. */
  maxLength?: number | string;
  enum?: string[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema;
  required?: (string | number)[];
  "x-usual"?: boolean;
  "x-label"?: string | { zh?: string; en?: string };
  "x-units"?: string[];
  /** The schema that holds under each method, by the method's id. */
  "x-methods"?: Record<string, Schema>;
  "x-other-production-methods"?: string[];
  /** The console's own: the title of each value of `enum`. */
  titles?: Record<string, string>;
  /** What an entry of a list is called while it is folded. */
  summary?: (entry: Entered) => string | undefined;
  /** The console's own: the id of a datalist. */
  suggestions?: string;
  /** The console's own: the group that holds it requires it. */
  needed?: boolean;
}

/** A schema that is known to have the given keywords. */
type SchemaWith<Keyword extends keyof Schema> = Schema & Required<Pick<Schema, Keyword>>;

/** The OpenAPI document. The schemas that the console asks for by name are objects. */
interface OpenApi {
  components: {
    schemas: Record<string, SchemaWith<"properties">> & Record<"Particulars" | "PlanContent", SchemaWith<"x-methods">>;
  };
}

/** The document in which a schema's references are looked up. */
type SchemaRoot = OpenApi | Schema;

/** The user's data in a form. Its shape is that of a schema which is known only at run time. */
type Entered = any;

/** An event of the control that its handler is bound to. */
type EventOf<Control extends Element> = Event & { target: Control };
