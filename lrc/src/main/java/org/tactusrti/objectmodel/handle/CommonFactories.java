package org.tactusrti.objectmodel.handle;

import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.ParameterHandleValueMapFactory;

/**
 * The three factories that nearly every federate uses. They stand apart from the other {@link
 * Factories}, and are no lambdas, because a new JVM loads a class sooner than it links a lambda.
 */
public final class CommonFactories {
  public static final AttributeHandleSetFactory ATTRIBUTE_SET =
      new AttributeHandleSetFactory() {
        @Override
        public AttributeSet create() {
          return new AttributeSet();
        }
      };
  public static final AttributeHandleValueMapFactory ATTRIBUTE_VALUES =
      new AttributeHandleValueMapFactory() {
        @Override
        public AttributeValues create(int capacity) {
          return new AttributeValues(capacity);
        }
      };
  public static final ParameterHandleValueMapFactory PARAMETER_VALUES =
      new ParameterHandleValueMapFactory() {
        @Override
        public ParameterValues create(int capacity) {
          return new ParameterValues(capacity);
        }
      };

  private CommonFactories() {}
}
