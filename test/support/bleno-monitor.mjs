// A heart-rate monitor on bleno, for usb-rig. It says "advertising" once it can be found.
// Its first subscriber gets a pulse of 61 and is then dropped. Later ones get 142.
import bleno from '@stoprocent/bleno';

const { Characteristic, Descriptor, PrimaryService } = bleno;
const NAME = 'Rig HRM';
const APPLICATION_ERROR = 0x81;
let subscribers = 0;
let timer;

const measurement = new Characteristic({
  uuid: '2a37',
  properties: ['notify'],
  onSubscribe(_connection, _size, notify) {
    const isFirst = ++subscribers === 1;
    let sent = 0;
    timer = setInterval(() => {
      if (isFirst && ++sent > 3) bleno.disconnect();
      else notify(Buffer.of(0, isFirst ? 61 : 142));
    }, 300);
  },
});
const location = new Characteristic({
  uuid: '2a38',
  properties: ['read'],
  value: Buffer.of(2),
  descriptors: [new Descriptor({ uuid: '2901', value: 'Where it is worn' })],
});
const refusing = new Characteristic({
  uuid: '12345678123412341234123456789abc',
  properties: ['read'],
  onReadRequest: (_connection, _offset, answer) => answer(APPLICATION_ERROR),
});
const battery = new Characteristic({ uuid: '2a19', properties: ['read'], value: Buffer.of(55) });

bleno.on('disconnect', () => clearInterval(timer));
bleno.once('stateChange', () => bleno.startAdvertising(NAME, ['180d']));
bleno.once('advertisingStart', () => {
  const services = [
    new PrimaryService({ uuid: '180d', characteristics: [measurement, location, refusing] }),
    new PrimaryService({ uuid: '180f', characteristics: [battery] }),
  ];
  bleno.setServices(services, () => console.log('advertising'));
});
