package dev.volute.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A failure that the user can mend. The message names the cause and, where known, the remedy. */
public final class VoluteException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Makes a failure.
   *
   * @param message what is wrong, in words for the user
   */
  public VoluteException(String message) {
    super(message);
  }

  /**
   * Makes a failure.
   *
   * @param message what is wrong, in words for the user
   * @param cause the failure behind it
   */
  public VoluteException(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * Explains a failed file operation, such as "read" or "write".
   *
   * @param action a verb
   * @param file the path of the file
   * @param cause the failure behind it
   * @return the failure to throw
   */
  public static VoluteException cannot(String action, Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException blocked) {
      reason = blocked.getFile() + " is a file, not a folder";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      reason = failure.getReason();
    }
    return new VoluteException(
        "cannot " + action + " " + file + ": " + reason + ". Check the path and its permissions.",
        cause);
  }

  /**
   * {@return the same failure with its place, such as a file's name, in front}
   *
   * @param place where the fault is
   */
  public VoluteException in(Object place) {
    return new VoluteException(place + ": " + getMessage(), this);
  }
}
