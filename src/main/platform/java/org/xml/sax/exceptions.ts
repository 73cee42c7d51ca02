import { api, java } from '@vm';
import { Exception } from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import type { Locator } from './handlers';

@java('org.xml.sax.SAXException')
export class SAXException extends Exception {
  @api('<init>(Ljava/lang/String;Ljava/lang/Exception;)V') initSAXException(
    message: string | null,
    cause: Throwable | null,
  ): this {
    return this.initThrowable(message ?? cause?.getMessage() ?? null, cause);
  }
  @api('<init>(Ljava/lang/Exception;)V') initWrapping(cause: Throwable | null): this {
    return this.initSAXException(null, cause);
  }
  @api('()Ljava/lang/Exception;') getException(): Throwable | null {
    return this.getCause();
  }
}

@java('org.xml.sax.SAXParseException')
export class SAXParseException extends SAXException {
  private line = -1;
  private column = -1;

  @api('<init>(Ljava/lang/String;Lorg/xml/sax/Locator;)V')
  @api('<init>(Ljava/lang/String;Lorg/xml/sax/Locator;Ljava/lang/Exception;)V')
  initAt(message: string | null, locator: Locator | null, cause: Throwable | null = null): this {
    this.line = locator?.getLineNumber() ?? -1;
    this.column = locator?.getColumnNumber() ?? -1;
    return this.initSAXException(message, cause);
  }
  @api('()I') getLineNumber(): number {
    return this.line;
  }
  @api('()I') getColumnNumber(): number {
    return this.column;
  }
  @api('()Ljava/lang/String;') @api('getPublicId()Ljava/lang/String;') getSystemId():
    string | null {
    return null;
  }
}

@java('org.xml.sax.SAXNotRecognizedException')
export class SAXNotRecognizedException extends SAXException {}

@java('org.xml.sax.SAXNotSupportedException')
export class SAXNotSupportedException extends SAXException {}
