package org.inkstave.backend.school.lti;

import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface PlatformRepository extends JpaRepository<Platform, UUID> {
  List<Platform> findAllByOrderByName();
}
