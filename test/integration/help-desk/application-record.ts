import { BaseEntity, PrimaryGeneratedColumn } from "typeorm";

export const activity: string[] = [];

export abstract class ApplicationRecord extends BaseEntity {
  @PrimaryGeneratedColumn() id!: number;

  update(values: Partial<this>) {
    return Object.assign(this, values).save();
  }

  protected publish(event: string) {
    activity.push(`${this.constructor.name} ${this.id} ${event}`);
  }
}
