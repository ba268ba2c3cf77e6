package jdk.internal.vm.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Compiled against, never shipped. HotSpot 9 and later obey it in the bootstrap loader. */
@Retention(RetentionPolicy.RUNTIME)
public @interface DontInline {}
