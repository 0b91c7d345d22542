package javax.ws.rs;

import java.lang.annotation.*;

@Retention(RetentionPolicy.RUNTIME)
public @interface GET {}
