import { objectOf, textOf, type Json } from './json-text.ts';

/** A coordinate system that a file names. A document has none, so WGS 84, which other programs assume, is undefined. */
export interface CoordinateSystem {
  readonly name: string;
  /** Its coordinates are not longitude and latitude, however small they are. */
  readonly isPlanar: boolean;
}

/** EPSG numbers its older systems in degrees from 4000. Of the newer: NAD83(2011), JGD2011, RDN2008 and GDA2020. */
const IN_DEGREES = /(CRS:?(27|83)|\b(4\d{3}|6318|6668|6706|7844))$/i;

/** From a name such as `EPSG:3857` or `urn:ogc:def:crs:EPSG::3857`. */
export function systemNamed(name: string): CoordinateSystem | undefined {
  if (!name || /(CRS:?84|\b4326)$/i.test(name)) return undefined;
  return { name, isPlanar: /EPSG|ESRI|SRID/i.test(name) && !IN_DEGREES.test(name) };
}

/** From the `crs` member of GeoJSON before RFC 7946, which holds a name, a code or a link. */
export function systemOfMember(crs: Json | undefined): CoordinateSystem | undefined {
  const { name, code, urn, href } = objectOf(objectOf(crs).properties);
  return systemNamed(code ? `EPSG:${textOf(code)}` : textOf(name ?? urn ?? href ?? crs));
}

/** From the well-known text of a .prj file. */
export function systemOfPrj(text: string): CoordinateSystem | undefined {
  const name = /^\s*\w+\s*\[\s*"([^"]*)"/.exec(text)?.[1];
  const isPlanar = /\b(PROJC\w{1,9}|LOCAL_CS|ENGCRS)\s*\[/i.test(text);
  return name === undefined || (!isPlanar && /WGS.?(19)?84$/i.test(name)) ? undefined : { name, isPlanar };
}
