package org.tactusrti.cli;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that runs a benchmark only to see that it measures. CI runs these. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "thorough",
    matches = "true",
    disabledReason = "it runs a benchmark; give -Dthorough, as .ci/run does")
@interface Thorough {}
