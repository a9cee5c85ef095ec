export class Courier {
  name = "";

  promise(): string {
    return `${this.name} will bring it.`;
  }
}

export async function announceCourier(url: string): Promise<string> {
  const reply = await fetch(url);
  const courier = (await reply.json()) as Courier;
  return courier.promise();
}
