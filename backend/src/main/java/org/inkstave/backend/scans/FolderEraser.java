package org.inkstave.backend.scans;

import org.inkstave.backend.jobs.Job;
import org.inkstave.backend.storage.ImageStore;
import org.springframework.stereotype.Component;

/** Removes the pictures of a deleted row. A trigger queues it, so no cascade leaves any behind. */
@Component
class FolderEraser implements Job {
  private final ImageStore images;

  FolderEraser(ImageStore images) {
    this.images = images;
  }

  @Override
  public String name() {
    return "erase-folder";
  }

  @Override
  public void run(String folder) {
    images.keys(folder).forEach(images::delete);
  }
}
