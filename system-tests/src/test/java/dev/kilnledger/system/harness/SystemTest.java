package dev.kilnledger.system.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Lets a test class take the {@link Suite} as a parameter of its constructor or methods. All
 * classes share one suite, so each test works on entities of its own: see {@link CreditCodes}.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(SharedSuite.class)
public @interface SystemTest {}
