version := 0.2.0
# Its number goes up when a program built with older headers can no longer use the library.
soname := libsyncscope.so.1
