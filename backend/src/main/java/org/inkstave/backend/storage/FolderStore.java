package org.inkstave.backend.storage;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.inkstave.backend.database.PrivateFiles;

/** Keeps each image as a file under one folder. */
final class FolderStore implements ImageStore {
  private final Path root;

  FolderStore(Path root) {
    this.root = root;
  }

  @Override
  public void put(String key, byte[] content) {
    Path file = fileOf(key);
    try {
      // No key starts with a dot, so a file left half written is never listed.
      Path partial =
          Files.createTempFile(
              PrivateFiles.folder(Objects.requireNonNull(file.getParent())), ".", ".part");
      try {
        Files.write(partial, content, WRITE, SYNC);
        Files.move(partial, file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new StorageException("write " + key, e);
    }
  }

  @Override
  public Optional<byte[]> get(String key) {
    try {
      return Optional.of(Files.readAllBytes(fileOf(key)));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new StorageException("read " + key, e);
    }
  }

  @Override
  public void delete(String key) {
    Path file = fileOf(key);
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new StorageException("delete " + key, e);
    }
    // Deleting a folder succeeds only once it is empty.
    Path folder = file.getParent();
    while (folder != null && !folder.equals(root) && folder.toFile().delete()) {
      folder = folder.getParent();
    }
  }

  @Override
  public List<String> keys(String folder) {
    Path start = folder.isEmpty() ? root : fileOf(folder.substring(0, folder.length() - 1));
    if (!Files.isDirectory(start)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(start.resolve("."))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file.normalize()).toString())
          .map(name -> name.replace(File.separatorChar, '/'))
          .filter(Keys::isKey)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new StorageException("list " + folder, e);
    }
  }

  private Path fileOf(String key) {
    return root.resolve(Keys.checked(key));
  }
}
