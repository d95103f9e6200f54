package dev.volute.tests;

import dev.volute.binaries.FmuRuntime;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test on the FMU of each runtime. These tests read Linux's binaries and processes. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(FmuRuntime.class)
@EnabledOnOs(OS.LINUX)
@interface EachRuntime {}
