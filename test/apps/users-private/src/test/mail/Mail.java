package test.mail;

public class Mail extends android.app.Application {}
