import { unsignedBytes } from '@java/io/bytes';
import { AutoCloseable } from '@java/lang/AutoCloseable';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { ArrayList } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import { HashMap } from '@java/util/HashMap';
import type { UUID } from '@java/util/UUID';
import { api, gap, java, javaInterface, JavaObject } from '@vm';
import { deliveryOn, type Delivery } from '../content/listeners';
import type { Handler } from '../os/Handler';
import * as clearKey from './drm/clear-key';
import { drmFailure, UnsupportedSchemeException } from './drm/exceptions';

const KEY_TYPE_STREAMING = 1;
const REQUEST_TYPE_INITIAL = 0;
const STATUS_USABLE = 0;
const SECURITY_LEVEL_SW_SECURE_CRYPTO = 1;
const PROPERTIES = new Map([
  ['vendor', 'Dreamlab'],
  ['version', '1.0'],
  ['description', 'ClearKey CDM'],
  ['algorithms', ''],
]);

export const OnDrmEventListener = javaInterface<{ onEvent(...values: unknown[]): void }>(
  'android.media.MediaDrm$OnEventListener',
  { since: 18, methods: { onEvent: '(Landroid/media/MediaDrm;[BII[B)V' } },
);

export const OnExpirationUpdateListener = javaInterface<{
  onExpirationUpdate(drm: MediaDrm, session: Int8Array, time: bigint): void;
}>('android.media.MediaDrm$OnExpirationUpdateListener', {
  since: 23,
  methods: { onExpirationUpdate: '(Landroid/media/MediaDrm;[BJ)V' },
});

export interface OnKeyStatusChangeListener {
  onKeyStatusChange(drm: MediaDrm, id: Int8Array, keys: ArrayList<KeyStatus>, isNew: boolean): void;
}
export const OnKeyStatusChangeListener = javaInterface<OnKeyStatusChangeListener>(
  'android.media.MediaDrm$OnKeyStatusChangeListener',
  { since: 23, methods: { onKeyStatusChange: '(Landroid/media/MediaDrm;[BLjava/util/List;Z)V' } },
);

@java('android.media.MediaDrm$KeyStatus', { since: 23 })
export class KeyStatus extends JavaObject {
  constructor(private readonly id = '') {
    super();
  }

  @api('()[B') getKeyId(): Int8Array {
    return new Int8Array(Buffer.from(this.id, 'hex'));
  }

  @api('()I') getStatusCode(): number {
    return STATUS_USABLE;
  }
}

@java('android.media.MediaDrm$KeyRequest', { since: 18 })
export class KeyRequest extends JavaObject {
  constructor(private readonly data = new Int8Array(0)) {
    super();
  }

  @api('()[B') getData(): Int8Array {
    return this.data;
  }

  /** Clear Key knows no server. */
  @api('()Ljava/lang/String;') getDefaultUrl(): string {
    return '';
  }

  @api('()I', { since: 23 }) getRequestType(): number {
    return REQUEST_TYPE_INITIAL;
  }
}

let lastSession = 0;

/** The only scheme is Clear Key, whose keys need no provisioning and never expire. */
@java('android.media.MediaDrm', { since: 18, final: true, implements: [AutoCloseable] })
export class MediaDrm extends JavaObject {
  private readonly sessions = new Map<string, clearKey.Keys>();
  private watcher: { listener: OnKeyStatusChangeListener; deliver: Delivery } | null = null;
  private isReleased = false;

  @api('(Ljava/util/UUID;)Z')
  @api('(Ljava/util/UUID;Ljava/lang/String;)Z', { since: 19 })
  static isCryptoSchemeSupported(uuid: UUID, type: string | null = null): boolean {
    return clearKey.isClearKey(uuid) && (type === null || clearKey.isProtectable(type));
  }

  @api('<init>(Ljava/util/UUID;)V') initMediaDrm(uuid: UUID): this {
    if (clearKey.isClearKey(uuid)) return this;
    throw new UnsupportedSchemeException(`Failed to instantiate drm object for ${uuid.toString()}`);
  }

  @api('()[B') @api('(I)[B', { since: 28 }) openSession(): Int8Array {
    this.checkLive();
    const id = new Int8Array(Buffer.from(`${++lastSession}`));
    const keys: clearKey.Keys = new Map();
    this.sessions.set(clearKey.hexOf(id), keys);
    clearKey.openSessions().set(clearKey.hexOf(id), keys);
    return id;
  }

  @api('([B)V') closeSession(session: Int8Array | null): void {
    const { id } = this.opened(session);
    this.sessions.delete(id);
    clearKey.openSessions().delete(id);
  }

  @api('([B[BLjava/lang/String;ILjava/util/HashMap;)Landroid/media/MediaDrm$KeyRequest;')
  getKeyRequest(
    session: Int8Array | null,
    data: Int8Array | null,
    type: string | null,
    keyType: number,
  ): KeyRequest {
    if (keyType !== KEY_TYPE_STREAMING) gap('Offline DRM keys');
    this.opened(session);
    const request = data && clearKey.licenceRequest(unsignedBytes(data), type ?? '');
    if (request) return new KeyRequest(new Int8Array(request));
    throw drmFailure(`Failed to get key request: the ${type} data names no ClearKey key`);
  }

  /** Streaming keys make no key set, so the result is empty. */
  @api('([B[B)[B') provideKeyResponse(session: Int8Array, response: Int8Array | null): Int8Array {
    const { keys } = this.opened(session);
    if (!response) throw new IllegalArgumentException('key response is null');
    const given = clearKey.readLicence(unsignedBytes(response));
    if (given.size === 0)
      throw drmFailure('Failed to handle key response: it is no JSON Web Key set of AES-128 keys');
    const isNew = [...given.keys()].some((id) => !keys.has(id));
    for (const [id, key] of given) keys.set(id, key);
    const statuses = new ArrayList<KeyStatus>();
    for (const id of keys.keys()) statuses.add(new KeyStatus(id));
    const { watcher } = this;
    watcher?.deliver(() => watcher.listener.onKeyStatusChange(this, session, statuses, isNew));
    return new Int8Array(0);
  }

  @api('([B)V') removeKeys(session: Int8Array | null): void {
    this.opened(session).keys.clear();
  }

  /** The names are the scheme's to choose: here, the identifiers of the keys. */
  @api('([B)Ljava/util/HashMap;') queryKeyStatus(
    session: Int8Array | null,
  ): HashMap<string, string> {
    const status = new HashMap<string, string>();
    for (const id of this.opened(session).keys.keys()) status.put(id, 'usable');
    return status;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') getPropertyString(name: string | null): string {
    this.checkLive();
    const value = PROPERTIES.get(name ?? '');
    if (value === undefined) throw drmFailure(`Failed to get property: ClearKey has no ${name}`);
    return value;
  }

  @api('(Ljava/lang/String;)[B')
  @api('setPropertyString(Ljava/lang/String;Ljava/lang/String;)V')
  @api('setPropertyByteArray(Ljava/lang/String;[B)V')
  getPropertyByteArray(name: string | null): never {
    throw drmFailure(`ClearKey cannot handle the property ${name}`);
  }

  @api('provideProvisionResponse([B)V')
  @api('()Landroid/media/MediaDrm$ProvisionRequest;')
  getProvisionRequest(): never {
    throw drmFailure('ClearKey needs no provisioning');
  }

  @api('()Ljava/util/List;')
  @api('getSecureStopIds()Ljava/util/List;', { since: 28 })
  getSecureStops(): ArrayList<Int8Array> {
    return new ArrayList();
  }

  @api('()I', { since: 28 }) getOpenSessionCount(): number {
    return this.sessions.size;
  }

  @api('([B)I', { since: 28 }) getSecurityLevel(session: Int8Array | null): number {
    this.opened(session);
    return SECURITY_LEVEL_SW_SECURE_CRYPTO;
  }

  @api('(Landroid/media/MediaDrm$OnKeyStatusChangeListener;Landroid/os/Handler;)V', { since: 23 })
  setOnKeyStatusChangeListener(
    listener: OnKeyStatusChangeListener | null,
    handler: Handler | null,
  ): void {
    this.watcher = listener && { listener, deliver: deliveryOn(handler) };
  }

  /** Clear Key has no events to send. */
  @api('(Landroid/media/MediaDrm$OnEventListener;)V', { inert: true })
  @api(
    'setOnExpirationUpdateListener(Landroid/media/MediaDrm$OnExpirationUpdateListener;Landroid/os/Handler;)V',
    { since: 23, inert: true },
  )
  setOnEventListener(): void {}

  @api('()V') release(): void {
    for (const id of this.sessions.keys()) clearKey.openSessions().delete(id);
    this.sessions.clear();
    this.isReleased = true;
  }

  close(): void {
    this.release();
  }

  private opened(session: Int8Array | null): { id: string; keys: clearKey.Keys } {
    this.checkLive();
    checkArgument(session !== null, 'sessionId is null');
    const id = clearKey.hexOf(session ?? new Int8Array(0));
    const keys = this.sessions.get(id);
    if (!keys) throw drmFailure('Session not opened');
    return { id, keys };
  }

  private checkLive(): void {
    if (this.isReleased) throw new IllegalStateException('The MediaDrm has been released');
  }
}
