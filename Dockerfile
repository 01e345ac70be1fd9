FROM node:20-slim AS client
WORKDIR /src/web-client
COPY web-client ./
RUN node maven.mjs build

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . ./
COPY --from=client /src/web-client/dist web-client/dist
RUN mvn -B -q -Dquick -Dclient.skip -Dmaven.test.skip -pl backend -am package

# The S3 server of docker-compose.yml: the same S3Proxy that the tests run against.
FROM eclipse-temurin:17-jre AS s3
COPY --from=build /src/backend/target/tools/s3proxy.jar /opt/s3proxy.jar
RUN useradd --system s3 && install -d -o s3 /buckets
USER s3
CMD printf '%s\n' \
      s3proxy.endpoint=http://0.0.0.0:9000 \
      s3proxy.authorization=aws-v2-or-v4 \
      s3proxy.identity=inkstave \
      "s3proxy.credential=${S3_SECRET:?}" \
      jclouds.provider=filesystem \
      jclouds.filesystem.basedir=/buckets >/tmp/s3proxy.conf \
    && exec java -Xmx256m -jar /opt/s3proxy.jar --properties /tmp/s3proxy.conf

FROM eclipse-temurin:17-jre AS app
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl libheif-examples libheif-plugin-libde265 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --create-home inkstave \
    && install -d -o inkstave /data
COPY --from=build /src/backend/target/inkstave.jar /opt/inkstave.jar
USER inkstave
WORKDIR /data
ENV INKSTAVE_DATA=/data SERVER_ADDRESS=0.0.0.0
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=2m CMD curl -fs http://127.0.0.1:8080/actuator/health/readiness
ENTRYPOINT ["java", "-jar", "/opt/inkstave.jar"]
CMD ["serve"]
