import { api, java, JavaObject } from '@vm';

@java('android.location.Criteria', { newable: true })
export class Criteria extends JavaObject {
  private accuracy = 0;
  private horizontalAccuracy = 0;
  private verticalAccuracy = 0;
  private speedAccuracy = 0;
  private bearingAccuracy = 0;
  private powerRequirement = 0;
  private altitudeRequired = false;
  private bearingRequired = false;
  private speedRequired = false;
  private costAllowed = false;

  @api('()I') getAccuracy(): number {
    return this.accuracy;
  }

  @api('(I)V') setAccuracy(value: number): void {
    this.accuracy = value;
  }

  @api('()I', { since: 9 }) getHorizontalAccuracy(): number {
    return this.horizontalAccuracy;
  }

  @api('(I)V', { since: 9 }) setHorizontalAccuracy(value: number): void {
    this.horizontalAccuracy = value;
  }

  @api('()I', { since: 9 }) getVerticalAccuracy(): number {
    return this.verticalAccuracy;
  }

  @api('(I)V', { since: 9 }) setVerticalAccuracy(value: number): void {
    this.verticalAccuracy = value;
  }

  @api('()I', { since: 9 }) getSpeedAccuracy(): number {
    return this.speedAccuracy;
  }

  @api('(I)V', { since: 9 }) setSpeedAccuracy(value: number): void {
    this.speedAccuracy = value;
  }

  @api('()I', { since: 9 }) getBearingAccuracy(): number {
    return this.bearingAccuracy;
  }

  @api('(I)V', { since: 9 }) setBearingAccuracy(value: number): void {
    this.bearingAccuracy = value;
  }

  @api('()I') getPowerRequirement(): number {
    return this.powerRequirement;
  }

  @api('(I)V') setPowerRequirement(value: number): void {
    this.powerRequirement = value;
  }

  @api('()Z') isAltitudeRequired(): boolean {
    return this.altitudeRequired;
  }

  @api('(Z)V') setAltitudeRequired(value: boolean): void {
    this.altitudeRequired = value;
  }

  @api('()Z') isBearingRequired(): boolean {
    return this.bearingRequired;
  }

  @api('(Z)V') setBearingRequired(value: boolean): void {
    this.bearingRequired = value;
  }

  @api('()Z') isSpeedRequired(): boolean {
    return this.speedRequired;
  }

  @api('(Z)V') setSpeedRequired(value: boolean): void {
    this.speedRequired = value;
  }

  @api('()Z') isCostAllowed(): boolean {
    return this.costAllowed;
  }

  @api('(Z)V') setCostAllowed(value: boolean): void {
    this.costAllowed = value;
  }
}
