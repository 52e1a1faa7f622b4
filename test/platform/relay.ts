import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { azuriteConnectionString } from '@logfold/storage/azurite';

/** Stands between an app and Azurite, and can drop every connection. */
export async function openRelay(connectionString: string) {
  const sockets = new Set<Socket>();
  let isDown = false;
  const servers = [...connectionString.matchAll(/127\.0\.0\.1:(\d+)/g)].map(([, port]) =>
    createServer({ noDelay: true }, (socket) => {
      if (isDown) return void socket.destroy();
      sockets.add(socket);
      pipeline(socket, connect({ host: '127.0.0.1', port: Number(port), noDelay: true }), socket, () =>
        sockets.delete(socket),
      );
    }).listen(0, '127.0.0.1'),
  );
  await Promise.all(servers.map((server) => once(server, 'listening')));

  function setDown(down: boolean) {
    isDown = down;
    for (const socket of sockets) socket.destroy();
  }

  return {
    connectionString: azuriteConnectionString(
      servers.map((server) => (server.address() as AddressInfo).port),
    ),
    setDown,
    close() {
      setDown(true);
      for (const server of servers) server.close();
    },
  };
}
