export class Parcel {
  kilos = 1;
}

export class ExpressParcel extends Parcel {}

export function upgrade(parcel: Parcel): void {
  Object.setPrototypeOf(parcel, ExpressParcel.prototype);
}

export function daysToArrive(parcel: Parcel): number {
  return parcel instanceof ExpressParcel ? 1 : 4;
}
