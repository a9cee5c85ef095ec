import { announceCourier } from "./courier.js";

// A `data:` URL stands in for the server.
console.log(await announceCourier('data:application/json,{ "name": "Kim" }'));
