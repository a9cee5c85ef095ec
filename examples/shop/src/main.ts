import { checkOut } from "./checkout.js";
import { Order } from "./order.js";
import { daysToArrive, Parcel, upgrade } from "./parcel.js";
import { describePayment, payBy } from "./payment.js";

const order = new Order();
order.add("Tea", 450);
order.add("Pot", 2400);
console.log(checkOut(order, '{ "name": "Guest", "currency": "EUR" }'));
console.log(describePayment(payBy("card")));

const parcel = new Parcel();
upgrade(parcel);
console.log(`It arrives in ${daysToArrive(parcel)} day.`);
