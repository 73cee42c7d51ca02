package test.users;

import static android.security.keystore.KeyProperties.*;
import static test.users.Checks.*;

import android.app.Activity;
import android.security.keystore.*;
import java.security.*;
import java.util.*;
import java.util.concurrent.Callable;
import javax.crypto.*;
import javax.crypto.spec.*;

public class ModernKeys {
    private static void refusal(String name, final String transformation, final Key key, final GCMParameterSpec spec) {
        attempt(name, new Callable<Object>() {
            public Object call() throws Exception {
                Cipher.getInstance(transformation).init(Cipher.ENCRYPT_MODE, key, spec);
                return "allowed";
            }
        });
    }

    private static SecretKey generate(String algorithm, KeyGenParameterSpec.Builder spec) throws Exception {
        KeyGenerator generator = KeyGenerator.getInstance(algorithm, "AndroidKeyStore");
        generator.init(spec.build());
        return generator.generateKey();
    }

    private static KeyGenParameterSpec.Builder gcm(String alias) {
        return new KeyGenParameterSpec.Builder(alias, PURPOSE_ENCRYPT | PURPOSE_DECRYPT)
                .setBlockModes(BLOCK_MODE_GCM).setEncryptionPaddings(ENCRYPTION_PADDING_NONE).setKeySize(256);
    }

    public static void make(Activity app) throws Exception {
        final SecretKey aes = generate("AES", gcm("aes"));
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, aes);
        byte[] sealed = cipher.doFinal(Keys.MESSAGE);
        GCMParameterSpec spec = new GCMParameterSpec(128, cipher.getIV());
        cipher.init(Cipher.DECRYPT_MODE, Keys.store().getKey("aes", null), spec);
        say("aes", new String(cipher.doFinal(sealed)) + " " + aes.getEncoded());
        refusal("ownIv", "AES/GCM/NoPadding", aes, spec);
        refusal("otherMode", "AES/CTR/NoPadding", aes, null);
        refusal("expired", "AES/GCM/NoPadding", generate("AES", gcm("old").setKeyValidityEnd(new Date(0))), null);
        KeyInfo info = (KeyInfo) SecretKeyFactory.getInstance("AES", "AndroidKeyStore").getKeySpec(aes, KeyInfo.class);
        say("info", info.getKeySize() + " " + info.isInsideSecureHardware());
        attempt("wrapped", new Callable<Object>() {
            public Object call() throws Exception {
                Cipher wrapper = Cipher.getInstance("AES");
                wrapper.init(Cipher.WRAP_MODE, new SecretKeySpec(new byte[16], "AES"));
                return wrapper.wrap(aes);
            }
        });
        Keys.store().deleteEntry("aes");
        refusal("deleted", "AES/GCM/NoPadding", aes, null);

        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(generate("HmacSHA256", new KeyGenParameterSpec.Builder("made", PURPOSE_SIGN)));
        say("macLength", mac.doFinal(Keys.MESSAGE).length);
        SecretKey plain = new SecretKeySpec(new byte[32], "HmacSHA256");
        Keys.store().setEntry("imported", new KeyStore.SecretKeyEntry(plain), new KeyProtection.Builder(PURPOSE_SIGN).build());
        mac.init(plain);
        byte[] expected = mac.doFinal(Keys.MESSAGE);
        mac.init(Keys.store().getKey("imported", null));
        say("imported", Arrays.equals(expected, mac.doFinal(Keys.MESSAGE)));

        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC", "AndroidKeyStore");
        generator.initialize(new KeyGenParameterSpec.Builder("ec", PURPOSE_SIGN).setDigests(DIGEST_SHA256).build());
        generator.generateKeyPair();
        Keys.sign("ec", "SHA256withECDSA");
    }
}
