import { java } from '@vm';
import { Exception } from '@java/lang/exceptions';

@java('org.json.JSONException')
export class JSONException extends Exception {}
