import java.io.*;
import java.math.BigInteger;
import java.security.*;
import java.security.cert.*;
import java.security.interfaces.*;
import java.security.spec.*;
import java.util.*;
import javax.crypto.*;
import javax.crypto.spec.*;

public class Main {
    static final String CERTIFICATE = "MIIDTDCCAjSgAwIBAgIUbN5S1UEUvsxi2ppbMYxtPTUXZ90wDQYJKoZIhvcNAQELBQAwLDEXMBUGA1UECgwORHJlYW1sYWIgdGVzdHMxETAPBgNVBAMMCGxvb3BiYWNrMCAXDTI2MTIyMDA1MzcwMFoYDzIxMjYxMTI2MDUzNzAwWjAsMRcwFQYDVQQKDA5EcmVhbWxhYiB0ZXN0czERMA8GA1UEAwwIbG9vcGJhY2swggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDIqehMHdE7bUjaExyJIXfgbJCRODsMyrwdekTZdoRr89wOuqSMLaHIJMofNFNnUaL5zBGj11THgwGVUWGKrxHQhgiQ4rTOxSHH2eytH3u7Y5q5m42Uj7tiDv9G2p5Bf68BzE+GmERWzLC7ThlBR5p01wM9God8H4pomKTBhJhjba1RYGhtNKMuMPgPRga2FTFjkJRYE4MOeIzWnvIMR1Yv9pTIZNcW0s4vBPCTQ1h7TcrDYr2HXn8UwmvJ8z2TUcY/3Fi2ws94VLot7SIZF2VKAJLLy4r53wn5T7JeLETu/u/Uw6SRcXUB6QLJN0GXDiQxg+/LWXZRdD6+Q9Wd+0ZjAgMBAAGjZDBiMB0GA1UdDgQWBBReXShd9sGnmYOvqRWkrtylqE5b3jAfBgNVHSMEGDAWgBReXShd9sGnmYOvqRWkrtylqE5b3jAPBgNVHRMBAf8EBTADAQH/MA8GA1UdEQQIMAaHBH8AAAEwDQYJKoZIhvcNAQELBQADggEBABxYH0veQPqDjVM90fy2xxnJnTouRVB4LDrnWxoOg3sxIDls/RGQ9woWxlfKd95VIxz9AjBHRB/eF6d86bCpzRq7kiICK7VWyOgXgU+NduPSPrWXomj3JhNAEFh4DpXd+1HVSJRiG7EIl24W0+yb6fPM9rpGP5bv9NMffszYPSRD7llPyhpi+NCiY6uDhA+4s60vzI/kSWfK9+0SH61qYDPTsCn1wcETe7SLawc2VXQhjNvWHcul0g1rJpulMqoKRc4X/ObCN4PrnQTtpPDDbB5WUCVQwAhfJjTyh4wkGacCseS/iVwC9NTR+shd/Vx0ozkzB5RGzikmuyuKRZHBzTc=";
    /** Made for this test, and good for nothing else. */
    static final String KEY = "MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQDIqehMHdE7bUjaExyJIXfgbJCRODsMyrwdekTZdoRr89wOuqSMLaHIJMofNFNnUaL5zBGj11THgwGVUWGKrxHQhgiQ4rTOxSHH2eytH3u7Y5q5m42Uj7tiDv9G2p5Bf68BzE+GmERWzLC7ThlBR5p01wM9God8H4pomKTBhJhjba1RYGhtNKMuMPgPRga2FTFjkJRYE4MOeIzWnvIMR1Yv9pTIZNcW0s4vBPCTQ1h7TcrDYr2HXn8UwmvJ8z2TUcY/3Fi2ws94VLot7SIZF2VKAJLLy4r53wn5T7JeLETu/u/Uw6SRcXUB6QLJN0GXDiQxg+/LWXZRdD6+Q9Wd+0ZjAgMBAAECggEAHfz3vd8GOgra2dhZqeFqEGHjzbK+bxV3PTKHdTZXPj4wngo6Ssa2XaT93eGh20LMh+dS9Y4vLy0paz7BGeA7BH5GFnJYUhRiOC3zHGukP/zNOT2BevkV/bwUXhWQPrqjFVzgFP3O12f6ENaa7fISUlwgXEfe2pJoyrk72hMuUPa7G1Ac/tOF+4M6A0fsp1hzCeGrIa4wiBTSrv2h1sYwMqrE78guwk86Oh1CvhjM3eiFcvA666ESN9LLLMEMCrGw/4PK4R8xXr6Ax7RnljrgnamROkucCAS1+252uFeLB+KP6AktYvAhkpnuJSi+RUdIqC0pK3n0+ejAqMXXjljm6QKBgQDu2ECAZUTceAPYQ7pyHxIQszaLLHhxWS9fOGN3v5d4RXU9UCbJNo7+BsnRqnAf6Q2FpauaArss3u1IG3N8YWD/292mGmXy6nBAoig3cMgN5nqnLMRAmYfgkM0FLN+5zwxvodmc93zEpYhy/ilZ+xaKl55g77H+qke0Xi9+UF2guwKBgQDXE5pssRIhg52T9OE5K2UeJRQhHv14CAeOYI0sE0dLNQnjZe8YNZ+OexfVdOkd6wt3WriehdzBMwo0NVScSmZMq1KB8+j80+A+gOUz2D96yG7N4BlUjcH1ECt1cOCOvy1146Tljbok02NIRdy/6wmftJagEheLRwcu5EFFuqkKeQKBgFEbUHQJb6PqgWu8PCEq2eif4wLJ3DCpl4OfU2/DuP0XoSNsB2/GvjIXPgub9C1x56ydwLMxADzRiwQ0hjgTnWvlTtRsHHisEehw6HVDMDxAKyB//DjvqguhQG3keijP3ao+7PX3uP/SMo7SLlqnAFWZ/Sdv3iLb0jO21CvxwImnAoGBAIFD4fNjtU75SNMtQdRXdY3ZoTCK7LKguNHky9RqvdXAyfGnST2WtRAwgVGk05tMsnaIyx9TuytPHtnkF7dbrAJ2kb9TNnwGZ+eJFrjDRtvn7VjFUNQV4zYEAuqx7fU9h/gr2uaw+Oi7OBevDY83l3AqXMFWPlpSVUnknCpplsGZAoGAUZqzKdpI/YJm7nWndMLhYhJmH3J5jo/jaPaWzwxukQqjSFIK/R4dZt6HL8dLr3Kf6L/G+VXIxhQ03TgawR50+nQj285Q1G0wz+9/YcvmhAUKbirVYZrdNbaZhefUk5hnkl0IB+nfBzxIY+Vs2QyP+XmHhUkY1Sq32pY7ckrgnjA=";
    static final byte[] TEXT = "Thirty-two bytes of plain text!!".getBytes();

    static void say(Object... parts) { System.out.println(Arrays.toString(parts)); }

    static String hex(byte[] bytes) { return new BigInteger(1, bytes).toString(16); }

    static byte[] first(int count) { return Arrays.copyOf("0123456789abcdefghijklmnopqrstuv".getBytes(), count); }

    static void symmetric(String name, int keyLength, AlgorithmParameterSpec spec) throws Exception {
        Key key = new SecretKeySpec(first(keyLength), name.split("/")[0]);
        Cipher cipher = Cipher.getInstance(name);
        cipher.init(Cipher.ENCRYPT_MODE, key, spec);
        if (name.contains("GCM")) cipher.updateAAD(first(3));
        int size = cipher.getOutputSize(TEXT.length);
        ByteArrayOutputStream sealed = new ByteArrayOutputStream();
        OutputStream out = new CipherOutputStream(sealed, cipher);
        out.write(TEXT, 0, 5);
        out.write(TEXT, 5, 27);
        out.close();
        cipher.init(Cipher.DECRYPT_MODE, key, spec);
        if (name.contains("GCM")) cipher.updateAAD(first(3));
        InputStream in = new CipherInputStream(new ByteArrayInputStream(sealed.toByteArray()), cipher);
        say(name, size, hex(sealed.toByteArray()), new BufferedReader(new InputStreamReader(in)).readLine());
        for (int length : new int[] {31, 32})
            try {
                cipher.init(Cipher.DECRYPT_MODE, key, spec);
                say(cipher.doFinal(first(length)).length);
            } catch (GeneralSecurityException e) {
                say(e.getClass().getName());
            }
    }

    static void sign(String name, PrivateKey secret, PublicKey known, boolean isFixed) throws Exception {
        Signature signature = Signature.getInstance(name);
        signature.initSign(secret);
        signature.update(TEXT);
        byte[] signed = signature.sign();
        signature.initVerify(known);
        signature.update(TEXT);
        say(name, signature.verify(signed), signature.verify(signed), isFixed ? hex(signed) : "");
    }

    public static void main(String[] args) throws Exception {
        symmetric("AES", 16, null);
        symmetric("AES/ECB/NoPadding", 24, null);
        for (String mode : new String[] {"CBC/PKCS5Padding", "CTR/NoPadding", "CFB/NoPadding", "CFB8/NoPadding", "OFB/NoPadding"})
            symmetric("AES/" + mode, 32, new IvParameterSpec(first(16)));
        symmetric("AES/GCM/NoPadding", 16, new GCMParameterSpec(96, first(12)));
        symmetric("DES/CBC/PKCS5Padding", 8, new IvParameterSpec(first(8)));
        symmetric("DESede", 24, null);
        try { Cipher.getInstance("AES").init(1, new SecretKeySpec(first(5), "AES")); } catch (InvalidKeyException e) { say("bad key"); }
        try { Cipher.getInstance("Nothing"); } catch (NoSuchAlgorithmException e) { say("no cipher"); }

        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(first(9), "HmacSHA256"));
        say(hex(mac.doFinal(TEXT)), hex(mac.doFinal()), mac.getMacLength());
        say(hex(SecretKeyFactory.getInstance("PBKDF2WithHmacSHA1").generateSecret(new PBEKeySpec("p\u00e4ss".toCharArray(), first(8), 50, 256)).getEncoded()));
        say(hex(SecretKeyFactory.getInstance("DES").generateSecret(new DESKeySpec(first(9))).getEncoded()));
        DigestInputStream digesting = new DigestInputStream(new ByteArrayInputStream(TEXT), MessageDigest.getInstance("SHA-1"));
        say(digesting.read(), digesting.read(new byte[99]), hex(digesting.getMessageDigest().digest()));

        X509Certificate certificate = (X509Certificate) CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(Base64.getDecoder().decode(CERTIFICATE)));
        PublicKey known = certificate.getPublicKey();
        certificate.verify(known);
        say(certificate.getSubjectX500Principal().getName(), certificate.getIssuerDN(), certificate.getSerialNumber(), certificate.getNotAfter().getTime(),
                certificate.getVersion(), certificate.getSigAlgName(), certificate.getBasicConstraints(), certificate.getSubjectAlternativeNames());
        KeyFactory factory = KeyFactory.getInstance("RSA");
        PrivateKey secret = factory.generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(KEY)));
        say(known.equals(factory.generatePublic(new RSAPublicKeySpec(((RSAKey) secret).getModulus(), BigInteger.valueOf(65537)))));
        sign("SHA256withRSA", secret, known, true);
        for (String padding : new String[] {"PKCS1Padding", "OAEPWithSHA-1AndMGF1Padding"}) {
            Cipher cipher = Cipher.getInstance("RSA/ECB/" + padding);
            cipher.init(Cipher.ENCRYPT_MODE, known);
            byte[] sealed = cipher.doFinal(TEXT);
            cipher.init(Cipher.DECRYPT_MODE, secret);
            say(sealed.length, new String(cipher.doFinal(sealed)));
        }
        Cipher sealing = Cipher.getInstance("RSA/ECB/PKCS1Padding");
        sealing.init(Cipher.ENCRYPT_MODE, secret);
        say(hex(sealing.doFinal(TEXT)));
        for (int bits : new int[] {256, 384, 1024}) {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(bits > 512 ? "RSA" : "EC");
            generator.initialize(bits);
            KeyPair pair = generator.generateKeyPair();
            sign(bits > 512 ? "SHA1withRSA" : "SHA256withECDSA", pair.getPrivate(), pair.getPublic(), false);
        }
    }
}
