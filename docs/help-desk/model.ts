// Stands in for an ORM's base class.
const rows: Model[] = [];

export class Model {
  id = 0;
  readonly log: string[] = [];

  static all<Row extends Model>(this: new () => Row): Row[] {
    return rows.filter((row): row is Row => row instanceof this);
  }

  save() {
    this.id ||= rows.push(this);
    return true;
  }

  update(values: Partial<this>) {
    return Object.assign(this, values).save();
  }

  protected record(event: string) {
    this.log.push(event);
  }
}
