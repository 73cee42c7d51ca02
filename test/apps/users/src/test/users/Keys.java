package test.users;

import static test.users.Checks.*;

import android.app.Activity;
import android.security.KeyChain;
import android.security.KeyPairGeneratorSpec;
import android.util.Base64;
import java.math.BigInteger;
import java.security.*;
import java.security.cert.X509Certificate;
import java.util.*;
import javax.crypto.Cipher;
import javax.security.auth.x500.X500Principal;

public class Keys {
    static final byte[] MESSAGE = "hello".getBytes();

    static KeyStore store() throws Exception {
        KeyStore store = KeyStore.getInstance("AndroidKeyStore");
        store.load(null);
        return store;
    }

    static void sign(String alias, String algorithm) throws Exception {
        KeyStore.PrivateKeyEntry entry = (KeyStore.PrivateKeyEntry) store().getEntry(alias, null);
        Signature signature = Signature.getInstance(algorithm);
        signature.initSign(entry.getPrivateKey());
        signature.update(MESSAGE);
        byte[] signed = signature.sign();
        signature.initVerify(entry.getCertificate());
        signature.update(MESSAGE);
        say(alias + "Verified", signature.verify(signed));
        say(alias + "Signature", Base64.encodeToString(signed, Base64.NO_WRAP));
        say(alias + "Certificate", Base64.encodeToString(entry.getCertificate().getEncoded(), Base64.NO_WRAP));
    }

    public static void make(Activity app) throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA", "AndroidKeyStore");
        generator.initialize(new KeyPairGeneratorSpec.Builder(app).setAlias("rsa").setSubject(new X500Principal("CN=Ann, O=Library"))
                .setSerialNumber(BigInteger.valueOf(200)).setStartDate(new Date(0)).setEndDate(new Date(4102444800000L)).build());
        KeyPair pair = generator.generateKeyPair();
        say("exported", pair.getPrivate().getEncoded() + " " + pair.getPrivate().getFormat());
        X509Certificate certificate = (X509Certificate) store().getCertificate("rsa");
        certificate.verify(pair.getPublic());
        say("subject", certificate.getSubjectDN().getName() + " " + certificate.getSerialNumber());
        Cipher cipher = Cipher.getInstance("RSA/ECB/PKCS1Padding");
        cipher.init(Cipher.ENCRYPT_MODE, pair.getPublic());
        byte[] sealed = cipher.doFinal(MESSAGE);
        cipher.init(Cipher.DECRYPT_MODE, pair.getPrivate());
        say("decrypted", new String(cipher.doFinal(sealed)));
        say("chain", KeyChain.isKeyAlgorithmSupported("RSA") + " " + KeyChain.isBoundKeyAlgorithm("RSA"));
        sign("rsa", "SHA256withRSA");
    }

    public static void list(Activity app) throws Exception {
        say("aliases", Collections.list(store().aliases()));
    }

    public static void reuse(Activity app) throws Exception {
        sign("rsa", "SHA256withRSA");
    }
}
