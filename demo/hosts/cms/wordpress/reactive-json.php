<?php
/**
 * Plugin Name: Reactive-JSON profile
 */

add_shortcode('profile_form', function () {
    wp_enqueue_script('reactive-json', plugins_url('reactive-json.classic.js', __FILE__), [], '0.1.0', true);
    $data = ['name' => (string) wp_get_current_user()->nickname, 'saveUrl' => rest_url('profile/v1/name')];
    return sprintf(
        '<reactive-json-root src="%s" data-override="%s" headers="%s"></reactive-json-root>',
        esc_url(plugins_url('profile.yaml', __FILE__)),
        // esc_attr() lets an existing "&quot;" through, which would end a JSON string.
        esc_attr(wp_json_encode($data, JSON_HEX_AMP)),
        esc_attr(wp_json_encode(['X-WP-Nonce' => wp_create_nonce('wp_rest')]))
    );
});

add_action('rest_api_init', function () {
    register_rest_route('profile/v1', '/name', [
        'methods' => 'POST',
        'permission_callback' => 'is_user_logged_in',
        'args' => ['name' => ['type' => 'string', 'required' => true]],
        'callback' => function ($request) {
            update_user_meta(get_current_user_id(), 'nickname', wp_slash(sanitize_text_field($request['name'])));
            return ['message' => 'Saved.'];
        },
    ]);
});
