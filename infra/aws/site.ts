import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Aws, Duration, RemovalPolicy, Stack, Validations } from "aws-cdk-lib";
import type { HttpApi } from "aws-cdk-lib/aws-apigatewayv2";
import * as cloudfront from "aws-cdk-lib/aws-cloudfront";
import { HttpOrigin, S3BucketOrigin } from "aws-cdk-lib/aws-cloudfront-origins";
import * as s3 from "aws-cdk-lib/aws-s3";
import { BucketDeployment, CacheControl, Source } from "aws-cdk-lib/aws-s3-deployment";
import { Construct } from "constructs";
import type { SiteConfig } from "../../shared/api/site.ts";
import { contentPolicy } from "../content-policy.ts";
import { LOG_DAYS, logGroup } from "./backend.ts";

const PRIVATE = {
  blockPublicAccess: s3.BlockPublicAccess.BLOCK_ALL,
  enforceSSL: true,
  encryption: s3.BucketEncryption.S3_MANAGED,
};

/** The pane and the API under one address, so that no request crosses origins. */
export class Site extends Construct {
  readonly url: string;
  private readonly bucket: s3.Bucket;

  constructor(parent: Construct, api: HttpApi, signInOrigins: readonly string[]) {
    super(parent, "Site");
    // CloudFront delivers its logs through an access control list.
    const logBucket = new s3.Bucket(this, "Logs", {
      ...PRIVATE,
      objectOwnership: s3.ObjectOwnership.OBJECT_WRITER,
      lifecycleRules: [{ expiration: Duration.days(LOG_DAYS) }],
    });
    this.bucket = new s3.Bucket(this, "Pane", {
      ...PRIVATE,
      serverAccessLogsBucket: logBucket,
      serverAccessLogsPrefix: "s3/",
      removalPolicy: RemovalPolicy.RETAIN,
    });
    const responseHeadersPolicy = new cloudfront.ResponseHeadersPolicy(this, "Headers", {
      securityHeadersBehavior: {
        contentSecurityPolicy: { contentSecurityPolicy: contentPolicy(signInOrigins), override: true },
        contentTypeOptions: { override: true },
        referrerPolicy: { referrerPolicy: cloudfront.HeadersReferrerPolicy.NO_REFERRER, override: true },
        strictTransportSecurity: { accessControlMaxAge: Duration.days(365), override: true },
      },
    });
    const common = { viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.HTTPS_ONLY, responseHeadersPolicy };
    const distribution = new cloudfront.Distribution(this, "Front", {
      defaultBehavior: { ...common, origin: S3BucketOrigin.withOriginAccessControl(this.bucket) },
      additionalBehaviors: {
        "/api/*": {
          ...common,
          origin: new HttpOrigin(`${api.apiId}.execute-api.${Aws.REGION}.${Aws.URL_SUFFIX}`),
          allowedMethods: cloudfront.AllowedMethods.ALLOW_ALL,
          cachePolicy: cloudfront.CachePolicy.CACHING_DISABLED,
          originRequestPolicy: cloudfront.OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER,
        },
      },
      logBucket,
      logFilePrefix: "front/",
    });
    this.url = `https://${distribution.distributionDomainName}`;
    Validations.of(distribution).acknowledge(
      { id: "AwsSolutions-CFR1", reason: "The hospital's country is not known here, and every call needs a token." },
      {
        id: "AwsSolutions-CFR2",
        reason:
          "The pages are static, and the API has a JWT authorizer and a throttle. A firewall is the hospital's choice.",
      },
      {
        id: "AwsSolutions-CFR4",
        reason: "CloudFront's own certificate fixes the TLS policy. Raising it takes a domain of the hospital's.",
      },
    );
  }

  /** Uploads the pane, with its settings and a manifest that has the real addresses. */
  publish(dist: string, config: SiteConfig): void {
    const manifest = readFileSync(join(dist, "../manifest.xml"), "utf8").replaceAll(
      /https:\/\/localhost:\d+/g,
      this.url,
    );
    new BucketDeployment(this, "Upload", {
      destinationBucket: this.bucket,
      sources: [
        Source.asset(join(dist, "site")),
        Source.data("manifest.xml", manifest),
        Source.jsonData("config.json", config),
      ],
      cacheControl: [CacheControl.noCache()],
      logGroup: logGroup(this, "UploadLog"),
    });
    const stack = Stack.of(this);
    const bucketId = stack.getLogicalId(this.bucket.node.defaultChild as s3.CfnBucket);
    const findings = [
      "L1",
      "IAM4[Policy::arn:<AWS::Partition>:iam::aws:policy/service-role/AWSLambdaBasicExecutionRole]",
      ...["GetObject", "GetBucket", "List", "DeleteObject", "Abort"].map((action) => `IAM5[Action::s3:${action}*]`),
      "IAM5[Resource::arn:<AWS::Partition>:s3:::cdk-hnb659fds-assets-<AWS::AccountId>-<AWS::Region>/*]",
      `IAM5[Resource::<${bucketId}.Arn>/*]`,
    ];
    const reason =
      "CDK's own uploader. It runs only in a deployment, and reaches only the assets' bucket and the pane's.";
    const uploader = stack.node.children.find(({ node }) => node.id.startsWith("Custom::CDKBucketDeployment"))!;
    for (const finding of findings) Validations.of(uploader).acknowledge({ id: `AwsSolutions-${finding}`, reason });
  }
}
